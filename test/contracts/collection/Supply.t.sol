// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC721} from "solady/src/tokens/ERC721.sol";
import {CardCollection} from "../../../contracts/CardCollection.sol";
import {ICardSupply} from "../../../contracts/interfaces/ICardSupply.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture, MARKET} from "./support/Fixture.sol";

contract SupplyTest is Fixture {
    function setUp() public override {
        super.setUp();
        collection.mintCard("King", ALICE);
        collection.mintWithId(ALICE, 100);
    }

    function test_BurnLowersTheSupplyButNotTheCardsEverMinted() public {
        _expectEmit();
        emit ERC721.Transfer(ALICE, address(0), 0);
        vm.prank(ALICE);
        collection.burn(0);

        vm.assertEq(collection.totalSupply(), 1);
        vm.assertEq(collection.totalMinted(), 2);
        vm.assertEq(collection.balanceOf(ALICE), 1);
    }

    function test_ApprovedAccountsBurn() public {
        vm.prank(ALICE);
        collection.approve(BOB, 0);
        vm.prank(BOB);
        collection.burn(0);

        _approveForAll(ALICE, MARKET);
        vm.prank(MARKET);
        collection.burn(100);
        vm.assertEq(collection.totalSupply(), 0);
    }

    function test_IssuerCannotBurn() public {
        vm.expectRevert(ERC721.NotOwnerNorApproved.selector);
        collection.burn(0);
    }

    function test_BurnedAndUnknownIdsAnswerNothing() public {
        vm.prank(ALICE);
        collection.burn(0);

        for (uint256 id; id < 2; ++id) {
            _assertDoesNotExist(abi.encodeCall(collection.cards, (id)));
            _assertDoesNotExist(abi.encodeCall(collection.tokenURI, (id)));
            _assertDoesNotExist(abi.encodeCall(collection.ownTokenURI, (id)));
            _assertDoesNotExist(abi.encodeCall(collection.getHoldingInfo, (id)));
            _assertDoesNotExist(abi.encodeCall(collection.setLevel, (id, 2)));
            _assertDoesNotExist(abi.encodeCall(collection.setTokenURI, (id, "ipfs://card")));
            _assertDoesNotExist(abi.encodeCall(collection.burn, (id)));
        }
    }

    function test_CapStopsEveryMintAndABurnMakesNoRoom() public {
        vm.assertEq(collection.maxSupply(), 0);
        _expectEmit();
        emit ICardSupply.MaxSupplySet(3);
        collection.setMaxSupply(3);
        collection.mint(BOB);
        vm.prank(ALICE);
        collection.burn(0);

        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(3));
        collection.mintCard("King", BOB);
        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(3));
        collection.mint(BOB);
        _expectError(ICardSupply.MaxSupplyExceeded.selector, abi.encode(3));
        collection.mintWithId(BOB, 50);
    }

    function test_CapOnlyFallsAndCoversWhatIsMinted() public {
        collection.setMaxSupply(10);
        uint256[3] memory refused = [uint256(11), 1, 0];
        for (uint256 i; i < refused.length; ++i) {
            _expectError(ICardSupply.MaxSupplyOutOfRange.selector, abi.encode(refused[i], 2, 10));
            collection.setMaxSupply(refused[i]);
        }

        collection.setMaxSupply(2);
        vm.assertEq(collection.maxSupply(), 2);
    }

    function test_CapIsNeverZeroOrCutShort() public {
        CardCollection empty = CardCollection(factory.createCollection("Go Club", "GO"));
        _expectError(ICardSupply.MaxSupplyOutOfRange.selector, abi.encode(0, 1, type(uint64).max));
        empty.setMaxSupply(0);
        _expectError(ICardSupply.MaxSupplyOutOfRange.selector, abi.encode(2 ** 64, 1, type(uint64).max));
        empty.setMaxSupply(2 ** 64);
    }

    function _assertDoesNotExist(bytes memory data) private {
        (bool ok, bytes memory reason) = address(collection).call(data);
        vm.assertFalse(ok);
        vm.assertEq(reason, abi.encodePacked(ERC721.TokenDoesNotExist.selector));
    }
}
