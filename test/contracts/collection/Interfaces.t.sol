// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC2981} from "@openzeppelin/contracts/interfaces/IERC2981.sol";
import {IERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Enumerable.sol";
import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, Fixture} from "./support/Fixture.sol";

/// @notice ERC-165. Each id is worked out from the collection's compiled selectors.
contract InterfacesTest is Fixture {
    function test_Erc165() public view {
        _assertAdvertised(collection.supportsInterface.selector, type(IERC165).interfaceId);
    }

    function test_Erc721() public view {
        bytes4 safeTransfers =
            bytes4(keccak256("safeTransferFrom(address,address,uint256)")) ^
                bytes4(keccak256("safeTransferFrom(address,address,uint256,bytes)"));
        bytes4 ownership =
            collection.balanceOf.selector ^ collection.ownerOf.selector ^ collection.transferFrom.selector;
        bytes4 approvals =
            collection.approve.selector ^
                collection.getApproved.selector ^
                collection.setApprovalForAll.selector ^
                collection.isApprovedForAll.selector;
        _assertAdvertised(safeTransfers ^ ownership ^ approvals, type(IERC721).interfaceId);
    }

    function test_Erc721Metadata() public view {
        _assertAdvertised(
            collection.name.selector ^ collection.symbol.selector ^ collection.tokenURI.selector,
            type(IERC721Metadata).interfaceId
        );
    }

    function test_Erc2981() public view {
        _assertAdvertised(collection.royaltyInfo.selector, type(IERC2981).interfaceId);
    }

    /// @dev It has events only, so the standard chose its id.
    function test_Erc4906() public view {
        vm.assertTrue(collection.supportsInterface(0x49064906));
    }

    function test_Erc7572() public view {
        _assertAdvertised(collection.contractURI.selector, 0xe8a3d485);
    }

    function test_Erc6806() public view {
        bytes4 getter = collection.getHoldingInfo.selector;
        _assertAdvertised(getter, 0xc420d393);
        _assertAdvertised(getter ^ collection.setHoldingTimeWhitelistedAddress.selector, 0x6c592314);
    }

    function test_Erc721C() public view {
        bytes4 legacy = collection.getTransferValidator.selector ^ collection.setTransferValidator.selector;
        _assertAdvertised(legacy, 0xa07d229a);
        _assertAdvertised(legacy ^ collection.getTransferValidationFunction.selector, 0xad0d7f6c);
    }

    function test_DerivativeRoyaltiesOnlyOnceAllowed() public {
        collection.setRoyalty(ALICE, 500, 100, false);
        vm.assertFalse(collection.supportsInterface(0x15a779f5));

        collection.setRoyalty(ALICE, 500, 100, true);
        _assertAdvertised(collection.derivativeRoyaltyInfo.selector, 0x15a779f5);
    }

    function test_OtherIdsAreNotAdvertised() public view {
        vm.assertFalse(collection.supportsInterface(0xffffffff));
        vm.assertFalse(collection.supportsInterface(0));
        vm.assertFalse(collection.supportsInterface(type(IERC721Enumerable).interfaceId));
    }

    /// @dev The standard allows an answer 30,000 gas.
    function _assertAdvertised(bytes4 fromSelectors, bytes4 published) private view {
        vm.assertEq(bytes32(fromSelectors), bytes32(published));
        vm.assertTrue(collection.supportsInterface{gas: 30_000}(published));
    }
}
