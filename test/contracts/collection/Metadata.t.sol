// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardMetadata} from "../../../contracts/interfaces/ICardMetadata.sol";
import {CardFacts, Design} from "../../../contracts/interfaces/ICardRenderer.sol";
import {vm} from "../support/Vm.sol";
import {EchoRenderer} from "./support/Doubles.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract MetadataTest is Fixture {
    Design private _noDesign;

    function setUp() public override {
        super.setUp();
        collection.mintWithId(ALICE, 42);
    }

    function test_RendererIsToldAboutTheCard() public {
        uint256 id = collection.mintCard("King", ALICE);
        collection.setLevel(id, 3);
        vm.warp(START + 9);
        vm.assertEq(
            bytes(collection.tokenURI(id)),
            abi.encode(CardFacts("Chess Club", id, "King", 3, START), _noDesign)
        );
    }

    function test_OwnUriBeatsBaseUriWhichBeatsTheRenderer() public {
        bytes memory drawn = bytes(collection.tokenURI(42));

        collection.changeBaseURI("ipfs://base/", false);
        vm.assertEq(collection.baseURI(), "ipfs://base/");
        vm.assertEq(collection.tokenURI(42), "ipfs://base/42");

        collection.setTokenURI(42, "ar://own");
        vm.assertEq(collection.ownTokenURI(42), "ar://own");
        vm.assertEq(collection.tokenURI(42), "ar://own");

        collection.setTokenURI(42, "");
        vm.assertEq(collection.tokenURI(42), "ipfs://base/42");
        collection.changeBaseURI("", false);
        vm.assertEq(bytes(collection.tokenURI(42)), drawn);
    }

    function test_UriChangesAreAnnounced() public {
        _expectEmit();
        emit ICardMetadata.TokenURISet(42, "ar://own");
        _expectEmit();
        emit ICardMetadata.MetadataUpdate(42);
        collection.setTokenURI(42, "ar://own");

        _expectEmit();
        emit ICardMetadata.BaseURISet("ipfs://base/");
        _expectEmit();
        emit ICardMetadata.BatchMetadataUpdate(0, type(uint256).max);
        collection.changeBaseURI("ipfs://base/", false);
    }

    function test_RendererCanBeReplacedByAContract() public {
        _expectError(ICardErrors.NotAContract.selector, abi.encode(address(0)));
        collection.setRenderer(address(0));

        address next = address(new EchoRenderer());
        _expectEmit();
        emit ICardMetadata.RendererSet(next);
        _expectEmit();
        emit ICardMetadata.BatchMetadataUpdate(0, type(uint256).max);
        _expectEmit();
        emit ICardMetadata.ContractURIUpdated();
        collection.setRenderer(next);
        vm.assertEq(collection.renderer(), next);
    }

    function test_CollectionDetailsReachContractUri() public {
        _expectEmit();
        emit ICardMetadata.CollectionDetailsSet("Since 1921", "ipfs://crest");
        _expectEmit();
        emit ICardMetadata.ContractURIUpdated();
        collection.setCollectionDetails("Since 1921", "ipfs://crest");

        (string memory description, string memory image) = collection.collectionDetails();
        vm.assertEq(description, "Since 1921");
        vm.assertEq(image, "ipfs://crest");
        vm.assertEq(collection.contractURI(), "Chess Club|CHESS|Since 1921|ipfs://crest");
    }

    function test_CollectionDetailsAreBounded() public {
        _expectError(ICardErrors.TextTooLong.selector, abi.encode(2_001, 2_000));
        collection.setCollectionDetails(_text(2_001), "");
        _expectError(ICardErrors.UnsupportedImageUrl.selector, abi.encode("http://crest"));
        collection.setCollectionDetails("", "http://crest");
    }

    function test_FreezingWithTheBaseUriLocksIt() public {
        _expectEmit();
        emit ICardMetadata.MetadataFrozen();
        collection.changeBaseURI("ipfs://final/", true);

        vm.assertEq(collection.tokenURI(42), "ipfs://final/42");
        _assertFrozen();
    }

    function test_FreezingLeavesLevelsClocksAndDetailsFree() public {
        collection.freezeMetadata();
        _assertFrozen();

        collection.setLevel(42, 2);
        collection.setCollectionDetails("Since 1921", "");
        vm.warp(START + 9);
        _send(ALICE, BOB, 42);
        vm.assertEq(
            bytes(collection.tokenURI(42)),
            abi.encode(CardFacts("Chess Club", 42, "", 2, START + 9), _noDesign)
        );
    }

    function _assertFrozen() private {
        vm.assertTrue(collection.isMetadataFrozen());
        bytes4 frozen = ICardMetadata.MetadataIsFrozen.selector;

        vm.expectRevert(frozen);
        collection.changeBaseURI("", false);
        vm.expectRevert(frozen);
        collection.setTokenURI(42, "ar://own");
        vm.expectRevert(frozen);
        collection.setRenderer(address(factory));
        vm.expectRevert(frozen);
        collection.setDesign("King", _noDesign);
        vm.expectRevert(frozen);
        collection.removeDesign("King");
    }
}
